field-plan = Tarif
option-free = Kostenlos
option-team = Team
field-budget = Monatsbudget (optional)
field-terms = Ich akzeptiere die AGB

taken = Für diese Adresse gibt es schon ein Konto.
