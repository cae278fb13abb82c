## Labels, found by the path of each error

field-name = お名前
field-email = メールアドレス
field-password = パスワード
field-confirmation = パスワード（確認）
field-items = ご注文のお茶
    .format-row = { $position }行目
field-tea = お茶
field-quantity = 缶の数
field-delivery = お届け日
field-voucher = クーポン
field-terms = 販売規約

option-sencha = 煎茶
option-assam = アッサム
option-rooibos = ルイボス
option-mint = ペパーミント


## The codes of this form

email-taken = このアドレスは登録済みです。別のアドレスを入力してください。
voucher-unknown = クーポン{ QUOTE($voucher) }は見つかりません。コードを確認してください。
parcel-too-full = { $count }缶が選択されています。1箱に入るのは{ $max }缶までです。
server-unreachable = ショップから応答がありません。しばらくしてからもう一度お試しください。


## The page

page-title = はじめてのお茶のご注文
page-intro = わざと間違えてから、言語を切り替えてみてください。
page-language = 言語
page-language-failed = この言語を読み込めませんでした。ページを再読み込みして、もう一度お試しください。
page-sample = 誤りのある例を入力
page-account = アカウント
page-delivery = お届け
page-email-hint = サーバーのエラーを試すには { $email }
page-password-hint = 数字を含む10文字以上。
page-voucher-hint = 任意。{ $voucher } をお試しください。
page-date-hint = 最短で明日です。
page-terms = 販売規約に同意します
page-row = { $position }行目
page-add = お茶を追加
page-remove = { $position }行目を削除
page-choose = 選択してください
page-submit = 登録して注文する
page-summary = 入力内容を修正してください
page-thanks = { $name }様、ありがとうございます。ご注文内容に問題はありません。これはサンプルのため、何も保存されていません。
page-tree = エラーツリー
page-tree-hint = 言語に依存しないコードとパラメーター。
page-tree-empty = エラーはありません。
page-from-server = サーバー
page-wire = 送信用JSON
page-wire-hint = 同じエラーを、送信できる形にしたもの。
