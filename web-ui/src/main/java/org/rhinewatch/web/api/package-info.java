/** The REST API under /api/v1. */
package org.rhinewatch.web.api;
