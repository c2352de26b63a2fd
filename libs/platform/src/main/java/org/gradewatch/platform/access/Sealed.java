package org.gradewatch.platform.access;

import java.util.HexFormat;
import org.jose4j.jwe.ContentEncryptionAlgorithmIdentifiers;
import org.jose4j.jwe.JsonWebEncryption;
import org.jose4j.jwe.KeyManagementAlgorithmIdentifiers;
import org.jose4j.keys.AesKey;
import org.jose4j.lang.JoseException;

/** Encrypts what is stored under a key that only the client holds, so that a backup gives no secret away. */
public final class Sealed {
    private Sealed() {}

    /** The key is 256 bits in hexadecimal. */
    public static String seal(String text, String key) {
        JsonWebEncryption encryption = encryption(key);
        encryption.setAlgorithmHeaderValue(KeyManagementAlgorithmIdentifiers.DIRECT);
        encryption.setEncryptionMethodHeaderParameter(ContentEncryptionAlgorithmIdentifiers.AES_256_GCM);
        encryption.setPayload(text);
        try {
            return encryption.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("every Java runtime has AES-GCM", e);
        }
    }

    public static String open(String sealed, String key) {
        JsonWebEncryption encryption = encryption(key);
        try {
            encryption.setCompactSerialization(sealed);
            return encryption.getPayload();
        } catch (JoseException e) {
            throw new IllegalStateException("a sealed text does not open with its own key", e);
        }
    }

    private static JsonWebEncryption encryption(String key) {
        var encryption = new JsonWebEncryption();
        encryption.setKey(new AesKey(HexFormat.of().parseHex(key)));
        return encryption;
    }
}
