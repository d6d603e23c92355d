"""What is plausible input for each check. These limits are ours, and no standard's."""
