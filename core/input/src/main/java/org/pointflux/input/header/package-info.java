/** What the names in a table's header mean. */
package org.pointflux.input.header;
