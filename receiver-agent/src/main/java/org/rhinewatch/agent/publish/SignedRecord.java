package org.rhinewatch.agent.publish;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.FrameSeal;

/** A sealed frame or block as Kafka takes it. */
public final class SignedRecord {
    private SignedRecord() {}

    public static ProducerRecord<String, byte[]> of(FrameRecords.Addressed addressed) {
        FrameSeal.Sealed sealed = addressed.sealed();
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(addressed.topic(), sealed.key(), sealed.value());
        record.headers().add(FrameSeal.HEADER, sealed.signature());
        return record;
    }
}
