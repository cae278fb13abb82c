// The languages and regions that ship. The build finds them by their files; this list keeps one from getting lost.

export const SHIPPED_TAGS = `
  af ar bg bn ca cs da de el en es et fa fi fil fr he hi hr hu id is it ja ko lt lv mk ms nb nl nn pl pt ro ru
  sk sl sr sr-Latn sv sw ta th tr uk ur vi zh-Hans zh-Hant
  de-CH de-CH-x-informal de-x-informal en-GB es-419 fr-CA pt-PT zh-HK
`
  .trim()
  .split(/\s+/);
