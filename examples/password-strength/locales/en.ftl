password-weak = Choose a password that is harder to guess.
password-has-name = Leave out your username.
password-common = Avoid common words and passwords.
password-sequence = Avoid runs like abcd or qwerty.
password-repeats = Avoid repeating characters or words.
