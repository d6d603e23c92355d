"""What everything else rests on: errors, words, units and symbols."""
