"""What templates print, worked out from the data beforehand so that they stay plain."""
