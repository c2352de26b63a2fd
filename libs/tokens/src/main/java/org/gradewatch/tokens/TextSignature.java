package org.gradewatch.tokens;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;

/** A text's signature by the installation's key (RSA PKCS #1 v1.5 with SHA-256) and the public key, both in Base64. */
public record TextSignature(String publicKey, String signature) {
    private static final String ALGORITHM = "SHA256withRSA";

    public static TextSignature of(String text, Path privateKeyFile) throws IOException {
        var key = (RSAPrivateCrtKey) KeyFiles.readPrivateKey(privateKeyFile);
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(key);
            signer.update(text.getBytes(StandardCharsets.UTF_8));
            byte[] publicKey = KeyFactory.getInstance("RSA")
                    .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()))
                    .getEncoded();
            return new TextSignature(
                    Base64.getEncoder().encodeToString(publicKey),
                    Base64.getEncoder().encodeToString(signer.sign()));
        } catch (GeneralSecurityException e) {
            throw new IOException(privateKeyFile + " cannot sign with " + ALGORITHM, e);
        }
    }

    public boolean covers(String text) {
        try {
            Signature checker = Signature.getInstance(ALGORITHM);
            checker.initVerify(KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(keyBytes())));
            checker.update(text.getBytes(StandardCharsets.UTF_8));
            return checker.verify(Base64.getDecoder().decode(signature));
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    /** The SHA-256 of the public key in DER form, in hexadecimal. */
    public String fingerprint() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(keyBytes()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private byte[] keyBytes() {
        return Base64.getDecoder().decode(publicKey);
    }
}
