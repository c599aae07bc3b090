package org.rhinewatch.store.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "account")
class AccountEntity {
    @Id
    String name;

    String passwordHash;

    @Enumerated(EnumType.STRING)
    Role role;

    Accounts.Account toAccount() {
        return new Accounts.Account(name, role);
    }
}
