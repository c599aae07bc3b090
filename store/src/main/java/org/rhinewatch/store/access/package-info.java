/** Accounts, tokens and the signing secret. */
package org.rhinewatch.store.access;
