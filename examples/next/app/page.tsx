import { reader } from "./reader";
import { type Field, PLANS, Signup } from "./schema";
import { SignupForm } from "./signup-form";

// saywhy words errors and labels. The rest of a page is for whatever translates your app.
const TEXT = {
  en: { title: "Sign up", thanks: "Thank you. Your account is ready.", free: "Free", team: "Team" },
  de: { title: "Registrieren", thanks: "Vielen Dank. Ihr Konto ist eingerichtet.", free: "Kostenlos", team: "Team" },
};

export default async function Page() {
  const t = await reader();
  const text = t.locale === "de" ? TEXT.de : TEXT.en;
  const labels = Object.fromEntries(Object.keys(Signup.shape).map((name) => [name, t.label([name])]));
  return (
    <main>
      <title>{text.title}</title>
      <h1>{text.title}</h1>
      <SignupForm
        labels={labels as Record<Field, string>}
        plans={PLANS.map((value) => ({ value, name: text[value] }))}
        submit={text.title}
        thanks={text.thanks}
      />
    </main>
  );
}
