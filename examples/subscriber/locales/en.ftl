subscribed = This address already gets our newsletter.
