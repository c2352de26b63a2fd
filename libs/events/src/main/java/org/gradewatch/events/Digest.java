package org.gradewatch.events;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.gradewatch.standards.specimens.Specimen;

/**
 * Digests of collections, as 64 hexadecimal digits: the sum, modulo 2^256, of the SHA-256 of each member's JSON. A
 * sum does not depend on order or on batching. It detects loss, doubling and change; it is not a signature.
 */
public final class Digest {
    public static final String EMPTY = "0".repeat(64);

    private static final BigInteger MODULUS = BigInteger.TWO.pow(256);

    private Digest() {}

    public static String ofSpecimens(Collection<Specimen> specimens) {
        Stream<byte[]> members = specimens instanceof WrittenSpecimens written
                ? written.json().stream().map(json -> json.getBytes(StandardCharsets.UTF_8))
                : specimens.stream().map(Json::bytes);
        MessageDigest sha256 = sha256();
        return hex(
                members.map(json -> new BigInteger(1, sha256.digest(json))).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** The digest of one value, such as a record of a study's inputs. */
    public static String of(Object value) {
        return ofBytes(Json.bytes(value));
    }

    /** Their plain SHA-256. */
    public static String ofBytes(byte[] bytes) {
        return hex(new BigInteger(1, sha256().digest(bytes)));
    }

    public static String plus(String one, String other) {
        return hex(new BigInteger(one, 16).add(new BigInteger(other, 16)));
    }

    private static String hex(BigInteger sum) {
        // Adding the modulus fixes the length at 33 bytes, of which the first is dropped.
        return HexFormat.of().formatHex(sum.mod(MODULUS).add(MODULUS).toByteArray(), 1, 33);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
