-- Each post points at a lesser one of its discussion. In the end all point at the least.
SELECT post, least(post, min(other)) AS leader FROM thread_links GROUP BY post
