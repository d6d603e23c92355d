"""The atlas: the Eurocode's utilisation of panels that TGL 13503 used fully."""
