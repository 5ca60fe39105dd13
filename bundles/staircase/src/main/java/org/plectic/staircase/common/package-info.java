/** Rank decisions, bases and costs, which all solvers of this bundle need. */
package org.plectic.staircase.common;
