/** Sends alerts by e-mail and webhook. */
package org.rhinewatch.ingest.alert;
