import { createServer } from 'node:http';
import { Server } from 'socket.io';

// The baseline: bare Socket.IO, which checks nothing and stores nothing.
const http = createServer();
const io = new Server(http);
io.on('connection', (socket) => socket.on('relay', (changes) => io.emit('changes', changes)));
http.listen(0, '127.0.0.1', () => process.send(http.address().port));
process.on('disconnect', () => process.exit());
