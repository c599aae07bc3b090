/** What tests need from outside the project: recordings and programs. */
package org.rhinewatch.testing;
