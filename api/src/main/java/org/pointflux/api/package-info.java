/**
 * How components are declared, configured and found.
 *
 * <p>Each extension point is an interface with a nested {@code Provider}, which is the service that a module
 * provides. A provider is a {@link org.pointflux.api.Component}: it has a name and typed options, and makes the
 * working object from checked {@link org.pointflux.api.Settings}. The {@link org.pointflux.api.Catalog} finds
 * providers by name.
 */
package org.pointflux.api;
