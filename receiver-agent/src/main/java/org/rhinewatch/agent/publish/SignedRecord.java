package org.rhinewatch.agent.publish;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.rhinewatch.core.topic.FrameSeal;

/** A sealed frame as Kafka takes it. */
public final class SignedRecord {
    private SignedRecord() {}

    public static ProducerRecord<String, byte[]> of(String topic, FrameSeal.Sealed frame) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(topic, frame.key(), frame.json());
        record.headers().add(FrameSeal.HEADER, frame.signature());
        return record;
    }
}
