/** The case file as a tree of sections that remember where each key came from. It knows no physics. */
package org.pointflux.casefile.reader;
