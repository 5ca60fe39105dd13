/** The separation of a descriptor model's finite poles from its infinite ones. */
package org.plectic.staircase.descriptor;
