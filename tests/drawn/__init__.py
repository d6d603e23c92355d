"""What the tests of the figures share."""
