### Model-written. Keys such as `email` and `city` are left to the labels that ship.

## Checkout

field-lines = 商品
    .format-row = 商品{ $position }
field-sku = 品番
    .pattern = 品番を TEE-1001 のように入力してください。
field-weight = 重量
field-voucher = ギフトカードの金額
field-tip = チップ
field-payment = お支払い情報
field-payment-method = お支払い方法
    .option-credit-card = クレジットカード
    .option-bank-transfer = 銀行振込
    .option-invoice = 請求書払い
field-iban = IBAN
field-vat-id = VAT番号
field-note = 配送メモ
option-DE = ドイツ
option-AT = オーストリア
option-PL = ポーランド

## Job application

field-role = 希望職種
    .option-developer = 開発
    .option-designer = デザイン
field-skills = 得意分野
    .option-front-end = フロントエンド
    .option-back-end = バックエンド
    .option-research = リサーチ
field-jobs = 職歴
    .format-row = 職歴{ $position }
field-employer = 勤務先
field-from = 入社日
field-until = 退社日
field-start = 入社可能日
field-salary = 希望年収
field-cv = 履歴書
field-certificates = 証明書
    .format-row = 証明書{ $position }
field-portfolio = ポートフォリオ
field-relocate = 転居の可否
field-consent = 個人情報の取り扱い

## Booking. Rooms and people have counters of their own.

field-arrival = チェックイン日
field-departure = チェックアウト日
field-check-in = チェックイン時刻
field-rooms = 客室
    .format-row = 客室{ $position }
    .min-items = { $min }室以上追加してください。
field-type = タイプ
    .option-single = シングル
    .option-double = ダブル
    .option-suite = スイート
field-guests = 宿泊者
    .format-row = 宿泊者{ $position }
    .min-items = { $min }名以上追加してください。
    .max-items = { $max }名までにしてください。
field-age = 年齢
field-board = お食事
    .option-0 = 食事なし
    .option-1 = 朝食付き
    .option-2 = 2食付き
field-pick-up = 空港送迎の日時
field-spa = スパの利用時間
