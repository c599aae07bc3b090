/** The rules and what they look at. They are plain classes that know nothing of Kafka. */
package org.rhinewatch.streams.rule;
