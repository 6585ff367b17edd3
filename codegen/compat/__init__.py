"""Lists what breaks for users between a commit and the working tree."""
