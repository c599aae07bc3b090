/** What every module shares: frames, results, identities and codecs. */
package org.rhinewatch.core;
