"""The manual as a site: the pages of docs/, and those that the program writes about itself."""
