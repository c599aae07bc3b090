/** Accounts, tokens, the audit trail and the signing secret. */
package org.rhinewatch.store.access;
