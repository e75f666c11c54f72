package org.modewright.ui.results;

/**
 * A file's last verdict, which is about a text that has since changed. It says nothing of the file
 * as it is now, and only helps the user through a repair.
 *
 * @param text the text as it is now, with any unsaved edits
 */
public record Outdated(Attempt attempt, String text) {}
