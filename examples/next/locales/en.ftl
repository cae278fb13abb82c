field-plan = Plan
option-free = Free
option-team = Team
field-budget = Monthly budget (optional)
    .format-currency = EUR
field-terms = I accept the terms

taken = This address already has an account.
