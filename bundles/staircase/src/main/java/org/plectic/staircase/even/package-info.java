/** The structured staircase form of Byers, Mehrmann and Xu, and the deflation of its core. */
package org.plectic.staircase.even;
