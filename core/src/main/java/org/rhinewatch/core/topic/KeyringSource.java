package org.rhinewatch.core.topic;

/** The keyring as the signing topic gives it. */
public interface KeyringSource {
    /** False until the secret and every revocation before it have been read. */
    boolean isReady();

    /** At once, though it may be behind. */
    Keyring latest();

    /** With every revocation that bears on a record which Kafka has by now. It may wait for that, and throws where Kafka is away. */
    Keyring complete();

    static KeyringSource of(Keyring fixed) {
        return new KeyringSource() {
            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public Keyring latest() {
                return fixed;
            }

            @Override
            public Keyring complete() {
                return fixed;
            }
        };
    }
}
