/** The search for hidden modes, and their removal. */
package org.plectic.staircase.minimal;
