/** Pictures of fields and clouds, and charts. */
package org.pointflux.output.picture;
