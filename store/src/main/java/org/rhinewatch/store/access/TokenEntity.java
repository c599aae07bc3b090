package org.rhinewatch.store.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "api_token")
class TokenEntity {
    @Id
    String hash;

    String name;
}
