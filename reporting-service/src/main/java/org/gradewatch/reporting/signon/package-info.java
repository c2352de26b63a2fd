/** Single sign-on: the browser's way to the identity provider and back, to a session like any other. */
package org.gradewatch.reporting.signon;
