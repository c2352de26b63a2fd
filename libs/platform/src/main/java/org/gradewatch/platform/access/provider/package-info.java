/** Trusting an outside identity provider beside our own tokens: its settings, its keys and the claims of its tokens. */
package org.gradewatch.platform.access.provider;
