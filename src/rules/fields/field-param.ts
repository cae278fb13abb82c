/** The param that names another field, which a translator shows by its label. */
export const fieldParam = (value: string) => ({ kind: "field", value }) as const;
