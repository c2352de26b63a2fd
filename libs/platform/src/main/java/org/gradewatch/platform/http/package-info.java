/** What all routes share: strict reading of bodies, refusals as RFC 9457 problems, and the OpenAPI document. */
package org.gradewatch.platform.http;
