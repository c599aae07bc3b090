package org.rhinewatch.server.infra;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.rhinewatch.store.access.Secrets;

/**
 * The server's own authority, made once, and a certificate that it signs anew at each start. Site files hold the authority's,
 * so they outlast a change of the server's names.
 *
 * @param keyStore PKCS 12, with the server's key alone
 */
public record Certificates(Path keyStore, String password, String authorityPem) {
    private static final String AUTHORITY = "authority";
    private static final String SERVER = "server";

    public static Certificates issue(DataFolder folder, Collection<String> hosts) {
        String password = folder.remembered("tls-password", () -> Secrets.generate(32));
        Path authority = folder.resolve("authority.p12");
        Path draft = folder.resolve("tls.new");
        try {
            Files.deleteIfExists(draft);
            if (!Files.exists(authority)) {
                generate(draft, password, AUTHORITY, "-validity", "10950", "-ext", "bc:c");
                Files.move(draft, authority);
            }
            Files.copy(authority, draft);
            String names = hosts.stream()
                    .map(host -> (host.matches("[\\d.]+|.*:.*") ? "ip:" : "dns:") + host)
                    .collect(Collectors.joining(","));
            generate(
                    draft,
                    password,
                    SERVER,
                    "-validity",
                    "820",
                    "-signer",
                    AUTHORITY,
                    "-ext",
                    "san=" + names,
                    "-ext",
                    "eku=serverAuth");
            KeyStore both = KeyStore.getInstance(draft.toFile(), password.toCharArray());
            String pem = pem(both.getCertificate(AUTHORITY));
            both.deleteEntry(AUTHORITY);
            try (OutputStream out = Files.newOutputStream(folder.resolve("tls.p12"))) {
                both.store(out, password.toCharArray());
            }
            Files.delete(draft);
            Files.writeString(folder.resolve("authority.pem"), pem);
            return new Certificates(folder.resolve("tls.p12"), password, pem);
        } catch (IOException | GeneralSecurityException e) {
            throw new StartException("No certificate can be made for " + hosts + ": " + e.getMessage(), e);
        }
    }

    /** Dated a day back, for sites whose clocks are behind. */
    private static void generate(Path store, String password, String alias, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keystore",
                store.toString(),
                "-storetype",
                "PKCS12",
                "-storepass:env",
                "PASSWORD",
                "-keyalg",
                "EC",
                "-groupname",
                "secp256r1",
                "-alias",
                alias,
                "-dname",
                "CN=Rhinewatch " + alias,
                "-startdate",
                "-1d"));
        command.addAll(List.of(options));
        ProcessBuilder keytool = new ProcessBuilder(command).redirectErrorStream(true);
        keytool.environment().put("PASSWORD", password);
        Process running = keytool.start();
        String said = new String(running.getInputStream().readAllBytes(), UTF_8);
        if (running.onExit().join().exitValue() != 0) {
            throw new IOException(said.strip().replace('\n', ' '));
        }
    }

    private static String pem(Certificate certificate) throws GeneralSecurityException {
        return "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded())
                + "\n-----END CERTIFICATE-----\n";
    }

    @Override
    public String toString() {
        return keyStore.toString();
    }
}
