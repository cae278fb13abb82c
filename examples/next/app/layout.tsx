import type { ReactNode } from "react";
import { reader } from "./reader";
import "./style.css";

export default async function Layout({ children }: { children: ReactNode }) {
  const { locale, dir } = await reader();
  return (
    <html lang={locale} dir={dir}>
      <body>{children}</body>
    </html>
  );
}
