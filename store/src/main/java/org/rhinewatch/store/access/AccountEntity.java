package org.rhinewatch.store.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "account")
class AccountEntity {
    @Id
    String name;

    String passwordHash;
}
