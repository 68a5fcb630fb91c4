description: A Γ of freezing that the rule does not read
extends: skye2021
phase: { gamma: 200 }
