// A table in place of `Intl.Locale`, which React Native lacks and whose first use costs a process about 30 ms.

/** The languages and regions that imply each script: those written in two, and those that run from right to left. */
const IMPLIED: Record<string, string> = {
  Arab: "ar arz ary azb bal ckb fa glk ks lrc mzn pnb prs ps sd skr ug ur az-IR ku-IQ pa-PK uz-AF",
  Hebr: "he yi",
  Thaa: "dv",
  Syrc: "syr",
  Nkoo: "nqo",
  Rohg: "rhg",
  Hans: "zh yue-CN",
  Hant: "yue zh-TW zh-HK zh-MO",
  Cyrl: "be bg kk ky mk mn ru sr tg tt uk",
  Latn: "az bs en ff ha ku ms tk uz sr-ME",
  Deva: "hi mr ne",
  Guru: "pa",
};

const implying = (name: string) => Object.keys(IMPLIED).find((script) => IMPLIED[script]!.split(" ").includes(name));

/** The script that a language is written in there, or `""` where nothing depends on it. */
export const impliedScript = (language: string, region: string | undefined): string =>
  implying(`${language}-${region}`) ?? implying(language) ?? "";

export const isRightToLeftScript = (script: string) => /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/.test(script);
