/** Pictures and tables, shared by the output formats and the command line. They are no part of the public API. */
package org.pointflux.output;
