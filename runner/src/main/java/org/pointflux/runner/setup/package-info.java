/** From a case file to working components. Guice makes each one once, and only when something needs it. */
package org.pointflux.runner.setup;
