"""The definitions and steps of §6, §7 and §9, written once for all three kinds of world."""
