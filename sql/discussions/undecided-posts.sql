-- When no more posts fall, the open defeats are those in a cycle or past one.
SELECT DISTINCT target AS post FROM defeats
